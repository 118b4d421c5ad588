/** Each tool refers to the types of its library by ids that never change. This gives their names. */
function byIds(ids: string, idOf: (part: string) => string): [string, string][] {
  return ids.split(/\s+/).map((entry) => {
    const [part = '', name = ''] = entry.split('=');
    return [idOf(part), name];
  });
}

const MAGICDRAW = `132353_2=String[] 265965_3=double[] 479934_4=Integer 433788_5=DateTime 736816_6=boolean 60450_7=Object
  809265_8=List 238790_9=long 367136_10=Byte 213222_11=int 195604_13=Date 754532_15=Timestamp[] 902319_17=DateTime[]
  84233_20=Document 593311_21=Float 991330_22=URI 794756_24=double 918521_25=Time 331753_26=Collection 466526_27=byte
  193099_28=Blob 473632_29=File[] 290366_31=URI[] 788724_32=Character[] 700429_33=Integer[] 766613_34=short 468864_35=char[]
  998932_36=char 304971_37=Double[] 187398_38=URL 35369_39=Boolean[] 877505_40=Boolean 798216_42=Set 995153_43=Byte[]
  489135_44=float 424824_45=File 654186_46=Money 568735_47=short[] 281112_48=Timestamp 872061_49=URL[] 63233_50=long[]
  346958_51=Long[] 324247_52=void 45790_53=Clob 827203_54=Object[] 221770_56=Double 82915_57=Float[] 704502_58=byte[]
  227130_59=Long 817948_60=Map 357343_62=boolean[] 441057_63=Character 946801_65=Decimal 364079_66=String 229761_67=Decimal[]
  100716_70=Short[] 465331_71=int[] 21075_73=Short 425626_74=Time[] 790883_75=float[] 500158_76=Date[]`;

/** AndroMDA's datatypes, as MagicDraw and its exports have them, and the commonest of its library for Rational's tools. */
export const ANDROMDA_TYPES = new Map([
  ...byIds(MAGICDRAW, (part) => `_9_0_1fe00f9_1119336925531_${part}`),
  ['_9_0_2_8980277_1133493861932_36226_213', 'Guid'],
  ['_9_5_1_2090114_1235195176755_128352_18', 'SortedSet'],
  ...byIds('UB=String Fh=boolean Jx=Date Qh=List Yh=void', (part) => `_pg7w${part}iHEduGO9US2WjLjg`),
]);

/** The types of ArgoUML's standard profile, by the ends of their ids. */
export const ARGO_TYPES = new Map(
  byIds('87C=Integer 87D=Integer 87E=String 880=Boolean', (part) => `0000000000000${part}`),
);
